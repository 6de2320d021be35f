class Meter extends Object;

enum EScale { SCALE_Fine, SCALE_Coarse };

var int Total;

static function int Measure(Device Subject)
{
  return Subject.Load() * 2;
}
