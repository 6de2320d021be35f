class Bell extends Object;

static function Ring()
{
  Log("ring");
}
