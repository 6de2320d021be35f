import { RecipeTable } from "../../recipes/table.js";

const HEAP_SIZE = 64;
const SMALL_HEAP = `~ "the heap holds ${HEAP_SIZE} numbers, and nothing else"`;

/** What the verbs and operators that COG's runtime supplies mean, for a port. */
export const COG_LANGUAGE = RecipeTable.meanings(`
var textBuffer: text;
var heap: float[${HEAP_SIZE}];
var heapSize: int;
var sleepers: int;

divide(a, b) where b != 0 = a / b;
divide(a, b) = b == 0 ? 0 : a / b;
vectorLen(v) = length(v);
vectorDist(a: vector, b: vector) = length(a - b);
vectorNorm(v) = normalize(v);
sin(degrees) = sin(degrees);
cos(degrees) = cos(degrees);
tan(degrees) = sin(degrees) / cos(degrees);
arcTan(y, x) = atan2(y, x);
pow(base, exponent) = pow(base, exponent);
abs(value) = abs(value);
round(value): float = value < 0 ? -floor(0.5 - value) : floor(value + 0.5);
truncate(value: float): float = int(value);
rand() = random();
randVec() = vec(random(), random(), random());
randBetween(lowest: int, highest: int) = lowest + int(floor(random() * (highest - lowest + 1)));
getLevelTime() = time();
getFlexGameTime() = time();
getGameTime() = int(time() * 1000);
getSelfCog() = 0;

sleep(seconds: float) where seconds > 0 = wait(seconds);
sleep(seconds: float) = wait(sleepTime(seconds));
sleepTime(seconds: float): float { if (seconds > 0) return seconds; return 0.1; }
// A cog's waits end last in, first out.
beginWait(): int = sleepers = sleepers + 1;
endWait(place: int) { while (sleepers > place) waitFrame(); sleepers = sleepers - 1; }
sleepInTurn(seconds: float) { let place = beginWait(); wait(sleepTime(seconds)); endWait(place); }

print(text) = print(text);
printInt(value: int) = print(text(value));
printFlex(value) = print(floatText(value, 6));
printVector(v: vector) = print(vectorText(v));
vectorText(v: vector) = "<" + floatText(v.x, 6) + " " + floatText(v.y, 6) + " " + floatText(v.z, 6) + ">";
jkStringClear() = textBuffer = "";
jkStringConcatAsciiString(more: text) = textBuffer = textBuffer + more;
jkStringConcatSpace() = textBuffer = textBuffer + " ";
jkStringConcatInt(value: int) = textBuffer = textBuffer + value;
jkStringConcatFlex(value) = textBuffer = textBuffer + floatText(value, 6);
jkStringConcatVector(v: vector) = textBuffer = textBuffer + vectorText(v);
jkStringConcatPlayerName(e) ~ "it gives the entity's name" = textBuffer = textBuffer + nameOf(e);
jkStringConcatFormattedInt(value: int, "%d") = textBuffer = textBuffer + value;
jkStringConcatFormattedInt(value: int, format: text) ~ "the format is ignored" = textBuffer = textBuffer + value;
jkStringConcatFormattedFlex(value, "%.1f") = textBuffer = textBuffer + floatText(value, 1);
jkStringConcatFormattedFlex(value, "%.2f") = textBuffer = textBuffer + floatText(value, 2);
jkStringConcatFormattedFlex(value, "%.3f") = textBuffer = textBuffer + floatText(value, 3);
jkStringConcatFormattedFlex(value, format: text) ~ "the format is ignored" = textBuffer = textBuffer + floatText(value, 2);
jkStringOutput(destination: int, player: int) = print(textBuffer);

heapNew(size: int) ${SMALL_HEAP} = heapSize = int(min(size, ${HEAP_SIZE}));
heapFree() = heapSize = 0;
heapSet(index: int, value: float) ${SMALL_HEAP} { if (index >= 0 && index < heapSize) heap[index] = value; }
heapGet(index: int): float ${SMALL_HEAP} { if (index >= 0 && index < heapSize) return heap[index]; return 0; }
`);
