class Beam extends Torch;

function Sweep()
{
  Charge = Reserve;
  Recharge();
}
