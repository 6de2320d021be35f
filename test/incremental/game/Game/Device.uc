class Device extends Object;

const Limit = 8;

enum EPower { POWER_Off, POWER_Low, POWER_Full };

struct Reading
{
  var int Level;
  var EPower Power;
};

var EPower Power;
var int Watts;
var Device Next;
var Reading Last;

function Switch(optional bool bFull)
{
  local Lamp Light;

  Power = POWER_Low;
  Light = Lamp(Next);
  if (Light != None)
  {
    Light.Flicker(2);
    Light.Watts = 3;
  }
  Last.Level = Limit;
}

function int Load()
{
  if (Next == None)
    return 0;
  return Watts + Next.Load();
}

defaultproperties
{
  Watts=10
}
