class Panel extends Device;

var Torch Spare;
var EScale Scale;

function Switch(optional bool bFull)
{
  super.Switch(bFull);
  if (Spare != None)
  {
    Spare.Recharge();
    Spare.Watts = 1;
  }
  Watts = class'Meter'.static.Measure(self);
  Next = new class'Fuse';
  class'Bell'.static.Ring();
  Scale = SCALE_Coarse;
}
