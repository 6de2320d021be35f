// A lamp that runs down.
class Torch extends Lamp;

const Reserve = 2;

var int Charge;
var Panel Dock;

function Recharge()
{
  local Reading Now;
  local int Unused;

  Charge = 5;
  Now.Power = POWER_Full;
  Last = Now;
  if (Charge == Reserve)
    Log("low" @ Limit);
  Dock = None;
  Dock = Panel(Next);
  Next = new class'Fuse';
  GotoState('Burning');
}

function int Load()
{
  Fuse(Next).Blow();
  Colour = 'White';
  return Charge - 1;
}

state Spent
{
  function Fade()
  {
    Charge = 0;
  }
}

defaultproperties
{
  Watts=40
  Charge=3
}
