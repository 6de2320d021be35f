/** For a `DocTable`: the functions of the language itself. A rotator has 65536 units to a full turn. */
export const OBJECT_DOCS = `
[Object]
Abs Gives a number without its sign.
Acos Gives the angle, in radians, that has a cosine.
Asc Gives the code of a text's first character.
Asin Gives the angle, in radians, that has a sine.
Atan Gives the angle, in radians, that has a tangent. UE2 takes the tangent as y and x.
Caps Gives a text in upper case.
Chr Gives the character that has a code.
Clamp/FClamp Gives a number, held between a lowest and a highest value.
ClassIsChildOf Tells whether the first class is the second, or descends from it.
Cos Gives the cosine of an angle in radians.
Disable Stops the engine from sending this object an event, such as Tick or Touch.
Divide Cuts a text in two at the first divider, and tells whether there was one.
DynamicLoadObject Loads an object by its name, as in Package.Name, and gives it or None.
Enable Undoes Disable.
Eval Gives the first text if the condition holds, and else the second.
Exp Gives e to a power.
FCeil Rounds a number up.
FindObject Gives an object that is already loaded, by its name, or None.
FRand Gives a random number from 0 to 1.
GetAxes Sets three vectors to the forward, right and up directions of a rotator.
GetEnum Gives the name of an enum's value.
GetFuncName Gives the name of the function that is running.
GetLanguage Gives the code of the game's language, such as INT.
GetPropertyText Gives one of the object's variables as text, by its name.
GetScriptTrace Gives the chain of calls that led here, as text.
GetStateName Gives the name of the object's state.
GotoState Changes state, with EndState and BeginState at once. The state's code starts later, at a label or at Begin.
InStr Gives where one text first occurs in another, counting from 0, or -1.
IsA Tells whether the object is of the class that has a name, or of a subclass.
IsInState Tells whether the object is in a state, or in one that extends it.
IsZero Tells whether all three parts of a vector are 0.
Left Gives so many characters from the start of a text.
Len Gives the number of characters in a text.
Lerp Gives the number that lies part of the way between two others: the first at Alpha 0, and the second at 1.
Localize Gives a text in the game's language, by its section, key and package.
Locs Gives a text in lower case.
Log/LogInternal Writes a line to the log, under a tag.
Loge Gives the natural logarithm.
Max/FMax Gives the greater of two numbers.
Mid Gives the part of a text from a position, counting from 0: so many characters, or all the rest.
Min/FMin Gives the lesser of two numbers.
Normal Gives the same direction with length 1; zero stays zero.
Normalize Brings each angle of a rotator within -32768 to 32767, which is half a turn either way.
NormalizeRotAxis Brings an angle within -32768 to 32767, which is half a turn either way.
ParseStringIntoArray Cuts a text into pieces at each delimiter.
PathName Gives an object's name with those of its packages before it.
PopState Returns to the state that PushState left, where its code goes on.
PushState Enters a state, and keeps the present one for PopState.
QuatFromRotator Converts a rotator to a quaternion.
QuatProduct Gives the rotation that is two quaternions combined.
QuatRotateVector Turns a vector by a quaternion.
QuatToRotator Converts a quaternion to a rotator.
Rand Gives a random whole number from 0 to one less than the limit.
RandRange Gives a random number between two limits.
Repl Gives a text with each occurrence of one part replaced by another.
ResetConfig Puts the class's config variables back to their shipped values.
Right Gives so many characters from the end of a text.
RotRand Gives a random rotator, whose roll is 0 unless asked for.
Round Gives the nearest whole number.
SaveConfig Writes the object's config variables to its ini file.
ScriptTrace Writes the chain of calls that led here to the log.
SetPropertyText Sets one of the object's variables from text, by its name.
Sin Gives the sine of an angle in radians.
Split In UE2, cuts a text into pieces and gives their number. In UE3, gives the text from the first divider on.
Sqrt Gives the square root.
Square Multiplies a number by itself.
StaticSaveConfig Writes the defaults of the class's config variables to its ini file.
Tan Gives the tangent of an angle in radians.
ToHex Gives a whole number as eight hexadecimal digits.
VLerp Gives the point that lies part of the way between two others: the first at Alpha 0, and the second at 1.
VRand Gives a random direction, with length 1.
VSize Gives a vector's length.
VSize2D Gives a vector's length, leaving height out.
VSizeSq Gives the square of a vector's length, which is quicker to work out.
Warn/WarnInternal Writes a warning to the log, with the object and function that gave it.
BeginState Is called as the object enters a state.
EndState Is called as the object leaves a state.
`;
