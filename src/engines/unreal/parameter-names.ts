function pairs(list: string): Map<string, string> {
  return new Map(list.split(/\s+/).map((pair) => pair.split("=") as [string, string]));
}

/** What the engine's abbreviations stand for, unless `EXCEPTIONS` says otherwise. */
const USUAL =
  pairs(`A=Value B=Second C=Third CR=bNewLine dt=DeltaSeconds dx=Width E=Enumeration EOL=LineEnd F=Value i=Index
  j=Count N=Number S=Text T=Value TM=Transform U=TextureX UL=TextureWidth V=Value VL=TextureHeight XB=Width XL=Width
  YB=Height YL=Height BP=BasedPosition P0=Start P1=End T0=StartTangent T1=EndTangent A1=First A2=Second X1=StartX
  Y1=StartY X2=EndX Y2=EndY x1=Left y1=Top x2=Right y2=Bottom v=Value a=Angle R=Rotation it1=First it2=Second`);

const EXCEPTIONS = pairs(`Left.i=Count Right.i=Count Chr.i=Code Mid.i=Start InStr.t=Sought StrCmp.T=Other Clamp.A=Lowest
  Clamp.B=Highest FClamp.A=Lowest FClamp.B=Highest Sin.A=Radians Cos.A=Radians Tan.A=Radians GetAxes.A=Rotation
  GetUnAxes.A=Rotation ConsoleCommand.S=Command ChangeName.S=NewName SetName.S=NewName Name.S=NewName Kick.S=PlayerName
  KickBan.S=PlayerName SetHand.S=Hand ChangeTeam.N=Team Message.N=Type SetTeamNum.T=Team SetGameSpeed.T=Speed
  FOV.F=Degrees SwitchWeapon.F=Group BehindView.B=bEnabled ClientSetBehindView.B=bEnabled OnlyAffectPawns.B=bEnabled
  SetWeaponStay.B=bEnabled DisplayDebug.YL=LineHeight FCubicInterp.A=Alpha QuatRotateVector.A=Rotation
  QuatRotateVector.B=Direction`);

const COLOUR = pairs("R=Red G=Green B=Blue A=Opacity");

export interface DeclaredParameter {
  readonly name: string;
  /** Of an object. */
  readonly className?: string | undefined;
}

/** The names of a function's parameters, with those that the engine cuts to a letter or two spelt out. */
export function spelledOut(functionName: string, parameters: readonly DeclaredParameter[]): string[] {
  const has = (wanted: string): boolean => parameters.some(({ name }) => name === wanted);
  return parameters.map(({ name, className }) => {
    if (name.length > 3) return name;
    const isOnlyOfClass = parameters.filter((other) => other.className === className).length === 1;
    return (
      EXCEPTIONS.get(`${functionName}.${name}`) ??
      (className && isOnlyOfClass && name.length < 3 ? className : undefined) ??
      (has("G") ? COLOUR.get(name) : undefined) ??
      (name === "A" && has("B") ? "First" : name === "V" && has("U") ? "TextureY" : USUAL.get(name)) ??
      name
    );
  });
}
