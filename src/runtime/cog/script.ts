import { f32, int } from "../core/numbers.js";
import type { Task } from "../core/task.js";
import { vec, type Vector } from "../core/vector.js";
import { Message, type IndyHost, type JkHost, type MotsHost } from "./api.generated.js";
import type { AssetKind } from "./game.js";
import { milliseconds, type Envelope, type Instance } from "./instance.js";
import { neighbours } from "./neighbours.js";
import { flexText, formatted, vectorText } from "./text.js";
import { NONE, toText, type CogRef, type Handle, type Thing, type Value } from "./values.js";

const SENT_BY_THING = 3;
const SENT_BY_COG = 9;
const TEXT_BUFFER = 128;

type AssetLoaders = { readonly [Kind in AssetKind]: (name: string) => Handle<Kind> };

/** What every converted cog inherits: the verbs that are about scripts, time and text, and `engine` for the rest. */
export abstract class Script<Host> {
  /** The verbs that touch the world. */
  protected readonly engine: Host;
  protected readonly load: AssetLoaders;
  /** `global0` to `global15`, which all scripts share. */
  protected readonly globals: Value[];
  /** Counts calls of `reset`. A caller that sees it change has been dropped, and must return. */
  protected resets = 0;
  readonly #self: Instance;
  readonly #inheritedFields: number;
  #heap: Value[] = [];

  constructor(instance: Instance) {
    const { engine, globals, services } = instance.game;
    this.#self = instance;
    this.engine = engine as Host;
    this.globals = globals;
    const loader =
      (_: unknown, kind: AssetKind) =>
      (name: string): number =>
        services.loadAsset?.(kind, name) ?? NONE;
    this.load = new Proxy({}, { get: loader }) as AssetLoaders;
    this.#inheritedFields = Object.keys(this).length;
  }

  getSelfCog(): CogRef {
    return this.#self.index;
  }

  // Time

  protected *sleep(seconds: number): Task {
    yield (wake) => this.#self.game.scheduler.after(seconds > 0 ? milliseconds(seconds) : 100, wake);
  }

  protected setPulse(seconds: number): void {
    this.#self.pulsePeriod = milliseconds(seconds);
    this.#self.pulseDue = this.#dueIn(seconds);
  }

  protected setTimer(seconds: number): void {
    this.#self.timerDue = this.#dueIn(seconds);
  }

  protected setTimerEx(seconds: number, id: number, param0: number, param1: number): void {
    const self = this.#self;
    const delay = Math.trunc(f32(f32(seconds) * 1000));
    if (delay < 0) return;
    const timer = self.game.scheduler.after(delay, () => {
      self.queuedTimers.delete(timer);
      self.receive(Message.timer, {
        senderType: SENT_BY_COG,
        senderRef: self.index,
        senderId: id,
        params: [param0, param1],
      });
    });
    self.queuedTimers.set(timer, id);
  }

  protected killTimerEx(id: number): void {
    const { queuedTimers } = this.#self;
    for (const [timer, timerId] of queuedTimers)
      if (id > 0 && timerId === id && queuedTimers.delete(timer)) timer.cancel();
  }

  protected getGameTime(): number {
    return Math.trunc(this.#self.game.now);
  }

  protected getLevelTime(): number {
    return f32(this.#self.game.now / 1000);
  }

  protected getFlexGameTime(): number {
    return this.getLevelTime();
  }

  /** Forgets every caller and sleeper beneath the running code. */
  protected reset(): void {
    this.resets++;
    this.#self.frames.dropSaved();
  }

  // Messages

  protected sendMessage(cog: CogRef, message: number): void {
    this.#send(cog, message, {});
  }

  protected sendMessageEx(cog: CogRef, message: number, ...params: [number, number, number, number]): number {
    return this.#send(cog, message, { params });
  }

  /** There is one machine, so every cog gets the trigger, whichever player is named. */
  protected sendTrigger(_player: Thing, id: number, ...params: [number, number, number, number]): void {
    this.#self.game.broadcast(Message.trigger, { senderType: SENT_BY_THING, senderRef: 0, sourceRef: id, params });
    this.#self.frames.leaveIfAbandoned();
  }

  protected returnEx(value: number): void {
    this.#self.result = f32(value);
  }

  protected getParam(index: number): number {
    return this.#self.params[index] ?? -9999;
  }

  protected setParam(index: number, value: number): void {
    if (index >= 0 && index < 4) this.#self.params[index] = f32(value);
  }

  protected getSenderId(): number {
    return this.#self.envelope.senderId ?? 0;
  }

  protected getSenderRef(): number {
    return this.#self.envelope.senderRef ?? 0;
  }

  protected getSenderType(): number {
    return this.#self.envelope.senderType ?? 0;
  }

  protected getSourceRef(): number {
    return this.#self.envelope.sourceRef ?? 0;
  }

  protected getSourceType(): number {
    return this.#self.envelope.sourceType ?? 0;
  }

  protected getMasterCog(): CogRef {
    return this.#self.game.masterCog;
  }

  protected setMasterCog(cog: CogRef): void {
    this.#self.game.masterCog = cog;
  }

  // Storage

  protected heapNew(size: number): void {
    // Sparse, so that a wild size costs nothing.
    if (size > 0) this.#heap = Array<Value>(int(size) >>> 0);
  }

  protected heapSet(index: number, value: Value): void {
    if (index >= 0 && index < this.#heap.length) this.#heap[index] = value;
  }

  protected heapGet(index: number): Value {
    return this.#heap[index] ?? 0;
  }

  protected heapFree(): void {
    this.#heap = [];
  }

  /** The symbols from `first` on, as an array. */
  protected arrayAt<Element extends Value>(first: string): Element[] {
    return this.#neighbours(first, true) as Element[];
  }

  /** Like `arrayAt`, for symbols that hold different kinds of value. */
  protected valuesAt(first: string): Value[] {
    return this.#neighbours(first, false);
  }

  /** The engine passes over a call to a verb that it does not have. */
  protected unknownVerb(name: string, ...args: Value[]): void {
    this.#self.game.services.missingVerb?.(name, args);
  }

  // Chance

  protected rand(): number {
    return this.#self.game.random();
  }

  protected randVec(): Vector {
    return vec(this.rand(), this.rand(), this.rand());
  }

  protected randBetween(lowest: number, highest: number): number {
    return highest < lowest ? -1 : lowest + Math.floor(this.rand() * (highest - lowest + 1));
  }

  // Text

  protected print(text: Value): void {
    if (typeof text === "string") this.#self.game.services.showText?.(text);
  }

  protected printInt(value: number): void {
    this.print(String(int(value)));
  }

  protected printHex(value: number): void {
    this.print(formatted("%x", value));
  }

  protected printFlex(value: number): void {
    this.print(flexText(value));
  }

  protected printVector(value: Value): void {
    this.print(vectorText(value));
  }

  protected jkStringClear(): void {
    this.#self.game.text = "";
  }

  protected jkStringConcatAsciiString(text: Value): void {
    const { game } = this.#self;
    const joined = game.text + toText(text);
    if (joined.length <= TEXT_BUFFER) game.text = joined;
  }

  protected jkStringConcatInt(value: number): void {
    this.jkStringConcatAsciiString(String(int(value)));
  }

  protected jkStringConcatFlex(value: number): void {
    this.jkStringConcatAsciiString(flexText(value));
  }

  protected jkStringConcatVector(value: Value): void {
    this.jkStringConcatAsciiString(typeof value === "object" ? vectorText(value) : "<Bad Vector>");
  }

  protected jkStringConcatSpace(): void {
    this.jkStringConcatAsciiString(" ");
  }

  protected jkStringConcatFormattedInt(value: number, format: string): void {
    this.jkStringConcatAsciiString(formatted(format || "%d", value));
  }

  protected jkStringConcatFormattedFlex(value: number, format: string): void {
    this.jkStringConcatAsciiString(formatted(format || "%f", value));
  }

  protected jkStringConcatPlayerName(player: Thing): void {
    this.jkStringConcatAsciiString(this.#self.game.services.playerName?.(player) ?? "");
  }

  protected jkStringConcatUniString(id: number): void {
    this.jkStringConcatAsciiString(this.#self.game.services.uniString?.(id) ?? "");
  }

  /** The two arguments pick machines in a network game; there is only one here. */
  protected jkStringOutput(_destination: number, _player: number): void {
    this.print(this.#self.game.text);
  }

  #neighbours(first: string, uniform: boolean): Value[] {
    const fields = Object.keys(this).slice(this.#inheritedFields);
    return neighbours(this, fields, first, uniform, (message) => this.#self.game.services.warn?.(message));
  }

  #dueIn(seconds: number): number {
    return seconds > 0 ? this.#self.game.now + milliseconds(seconds) : Infinity;
  }

  #send(cog: CogRef, message: number, more: Envelope): number {
    const { game, index, frames } = this.#self;
    const source = { sourceType: this.getSourceType(), sourceRef: this.getSourceRef() };
    const result = game.send(cog, message, { senderType: SENT_BY_COG, senderRef: index, ...source, ...more });
    frames.leaveIfAbandoned();
    return result;
  }
}

/** A script for Jedi Knight. */
export class Cog extends Script<JkHost> {}
/** A script for Mysteries of the Sith. */
export class MotsCog extends Script<MotsHost> {}
/** A script for Indiana Jones and the Infernal Machine. */
export class IndyCog extends Script<IndyHost> {}
