class Lamp extends Device;

var name Colour;

function Flicker(int Times)
{
  local int i;

  for (i = 0; i < Times; i++)
    Watts += 1;
  Colour = 'Amber';
}

state Burning
{
  function Flicker(int Times)
  {
    Colour = 'amber';
    Watts = 0;
  }

Begin:
  Flicker(1);
  Load();
  Watts = 2;
}
