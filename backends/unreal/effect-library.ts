/** UT2004's pieces of the library for looks, sounds and the view. An empty line ends each. */
export const EFFECT_LIBRARY = `
function KeepSwinging(Actor A, bool bTurns, vector Reach, float Period, float StartTime)
{
	local PortedSwing S;
	foreach DynamicActors(class'PortedSwing', S)
		if (S.Subject == A && S.bTurns == bTurns)
			S.Destroy();
	S = Spawn(class'PortedSwing');
	S.Subject = A;
	S.bTurns = bTurns;
	S.Reach = Reach;
	S.Period = Period;
	S.StartTime = StartTime;
}

function StartFade(Actor A, name Kind, float Goal, float Seconds, optional bool bEndsSound)
{
	local PortedFade F;
	if (A == None)
		return;
	foreach DynamicActors(class'PortedFade', F)
		if (F.Subject == A && F.Kind == Kind)
			F.Destroy();
	F = Spawn(class'PortedFade', self);
	F.Subject = A;
	F.Kind = Kind;
	F.Goal = FClamp(Goal, 0, 1);
	F.TimeLeft = Seconds;
	F.LifeSpan = Seconds + 1;
	F.bEndsSound = bEndsSound;
	F.Shown = F.Reading();
	F.Value = F.Shown;
}

function Actor LoopingActor(int N)
{
	if (N <= 0)
		return None;
	return ChannelLoops[N & 31];
}

function float LengthOfSound(string S)
{
	if (S == "")
		return 0;
	return GetSoundDuration(Sound(DynamicLoadObject(S, class'Sound')));
}

function FadeScreenTo(vector Tint, float Opacity, float Seconds)
{
	local PortedScreen S;
	foreach DynamicActors(class'PortedScreen', S)
		break;
	if (S == None)
		S = Spawn(class'PortedScreen');
	if (Opacity > 0)
		S.Tint = Tint;
	S.Goal = FClamp(Opacity, 0, 1);
	S.TimeLeft = Seconds;
}

function color ToColor(vector V)
{
	local color C;
	C.R = 255 * FClamp(V.X, 0, 1);
	C.G = 255 * FClamp(V.Y, 0, 1);
	C.B = 255 * FClamp(V.Z, 0, 1);
	C.A = 255;
	return C;
}

// A light's hue mixes two of red, green and blue, and its saturation is the share of white.
function SetTint(Actor A, vector V)
{
	local float White, Whole;
	local ColorModifier M;
	if (A == None)
		return;
	if (A.Skins.Length > 0 && A.Skins[0] != None)
	{
		M = ColorModifier(A.Skins[0]);
		if (M == None)
		{
			M = new(None) class'ColorModifier';
			M.Material = A.Skins[0];
			A.Skins[0] = M;
		}
		M.Color = ToColor(V);
	}
	White = FMin(V.X, FMin(V.Y, V.Z));
	V -= vect(1,1,1) * White;
	Whole = V.X + V.Y + V.Z;
	A.LightBrightness = 255 * (White + Whole);
	A.LightSaturation = 255;
	if (Whole <= 0)
		return;
	A.LightSaturation = 255 * White / (White + Whole) + 0.5;
	if (V.Z == 0)
		A.LightHue = 85 * V.Y / Whole + 0.5;
	else if (V.X == 0)
		A.LightHue = 85 + 85 * V.Z / Whole + 0.5;
	else
		A.LightHue = 170 + 85 * V.X / Whole + 0.5;
}

function vector TintOf(Actor A)
{
	local float Share;
	local vector V;
	if (A == None || (A.LightBrightness == 0 && A.LightSaturation == 0))
		return vect(1,1,1);
	Share = (A.LightHue % 85) / 85.0;
	if (A.LightHue < 85 || A.LightHue == 255)
		V = MakeVector(1 - Share, Share, 0);
	else if (A.LightHue < 170)
		V = MakeVector(0, 1 - Share, Share);
	else
		V = MakeVector(Share, 0, 1 - Share);
	return (V + (vect(1,1,1) - V) * (A.LightSaturation / 255.0)) * (A.LightBrightness / 255.0);
}

function ScrollSkin(Actor A, vector V)
{
	local TexPanner M;
	if (A == None || A.Skins.Length == 0)
		return;
	M = TexPanner(A.Skins[0]);
	if (M == None)
	{
		M = new(None) class'TexPanner';
		M.Material = A.Skins[0];
		A.Skins[0] = M;
	}
	M.PanDirection = rotator(-V);
	M.PanRate = VSize(V) / 256;
}

function SetFogDistance(float Distance)
{
	local ZoneInfo Z;
	foreach AllActors(class'ZoneInfo', Z)
	{
		Z.bDistanceFog = Distance > 0;
		Z.DistanceFogStart = 0;
		Z.DistanceFogEnd = Distance;
	}
}

function SetFogColor(vector V)
{
	local ZoneInfo Z;
	foreach AllActors(class'ZoneInfo', Z)
		Z.DistanceFogColor = ToColor(V);
}

function SetPortalOpen(Actor A, bool bOpen)
{
	local AntiPortalActor P;
	foreach AllActors(class'AntiPortalActor', P)
		if (A != None && string(P.Tag) ~= (A.Tag $ "_portal"))
		{
			if (bOpen)
				P.SetDrawType(DT_None);
			else
				P.SetDrawType(DT_AntiPortal);
		}
}

function SetWeightless(Actor A, bool bWeightless)
{
	if (!bWeightless)
		A.SetPhysics(PHYS_Falling);
	else if (Pawn(A) != None)
		A.SetPhysics(PHYS_Flying);
	else
		A.SetPhysics(PHYS_Projectile);
}

function SetFlying(Actor A, bool bFlying)
{
	if (!IsPlayerActor(A))
		return;
	if (bFlying)
		Pawn(A).Controller.GotoState('PlayerFlying');
	else
		Pawn(A).Controller.GotoState('PlayerWalking');
}
`;
