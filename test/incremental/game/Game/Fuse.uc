class Fuse extends Device;

function Blow()
{
  Next = None;
  GotoState('Blown');
}
