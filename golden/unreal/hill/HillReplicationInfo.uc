// What every client knows of a player's time on the hill.
class HillReplicationInfo expands PlayerReplicationInfo;

var HillZone Hill;
var float EnteredAt, TotalTime;

replication
{
	reliable if (Role == ROLE_Authority)
		Hill, TotalTime;
}

function Enter(HillZone Zone)
{
	Hill = Zone;
	EnteredAt = Level.TimeSeconds;
}

function Leave()
{
	Hill = None;
	TotalTime += Level.TimeSeconds - EnteredAt;
	Log("Seconds on the hill so far: " $ int(TotalTime));
}

simulated function string TimeText()
{
	local int Seconds;

	Seconds = TotalTime;
	return Seconds / 60 $ ":" $ Right("0" $ int(Seconds % 60), 2);
}
