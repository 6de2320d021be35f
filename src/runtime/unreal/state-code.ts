import { asTask, type Task, type Wait } from "../core/task.js";
import { sameName } from "../core/values.js";
import { activeGame } from "./active-game.js";
import { innerStateOf, sendEvent, type Activation, type Thread } from "./inner-state.js";
import type { ScriptObject } from "./object.js";
import { enable } from "./probes.js";
import { autoState, chainOf, findState, prototypeIn, type Entry, type State } from "./states.js";

/** The engine leaves the rest for the next frame. */
const STATE_CHANGES_PER_FRAME = 5;
const JUMPS_PER_FRAME = 1_000_000;
/** Not a wait: the thread goes on as soon as it is the current one again. */
const PAUSE: Wait = (wake) => wake();

function findEntry(from: State, label: string): { home: State; entry: Entry } | undefined {
  for (const home of chainOf(from)) {
    const entry = Object.entries(home.definition.entries ?? {}).find(([name]) => sameName(name, label))?.[1];
    if (entry) return { home, entry };
  }
  return undefined;
}

function threadAt(state: State | undefined, label = "None"): Thread | undefined {
  const wanted = label === "None" ? "Begin" : label;
  if (state && findEntry(state, wanted)) return { next: { label: wanted, from: state }, waiting: false };
  const lack = state ? `the state ${state.name} has` : "this object is in no state, and so has";
  if (label !== "None") activeGame().host.warn?.(`${lack} no label ${label}`);
  return undefined;
}

function activate(object: ScriptObject, activation: Activation, staysInState = false): void {
  const inner = innerStateOf(object);
  if (inner.current.state !== activation.state)
    Object.setPrototypeOf(object, prototypeIn(object.Class, activation.state));
  inner.current = activation;
  if (!staysInState) for (const event of inner.disabled) enable(object, event);
}

function stateNamed(object: ScriptObject, name: string): State | undefined {
  if (sameName(name, "Auto")) return autoState(object.Class);
  const state = findState(object.Class, name);
  if (!state && name !== "None") activeGame().host.warn?.(`there is no state ${name} to go to`);
  return state;
}

export function gotoState(
  object: ScriptObject,
  name?: string,
  label?: string,
  forceEvents = false,
  keepStack = false,
): void {
  const inner = innerStateOf(object);
  const state = name === undefined ? inner.current.state : stateNamed(object, name);
  if (!keepStack && inner.stack.length > 0) popState(object, true);
  const left = inner.current;
  const isChange = state !== left.state || forceEvents;
  if (isChange && left.state && !inner.isLeavingState) {
    inner.isLeavingState = true;
    try {
      sendEvent(object, "EndState", state?.name ?? "None");
    } finally {
      inner.isLeavingState = false;
    }
    // EndState chose another state itself.
    if (inner.current !== left) return;
  }
  const thread = state || name === undefined ? threadAt(state, label) : undefined;
  activate(object, { state, thread }, !isChange && !sameName(name ?? "", "Auto"));
  if (isChange && state) sendEvent(object, "BeginState", left.state?.name ?? "None");
}

export function pushState(object: ScriptObject, name: string, label?: string): void {
  const inner = innerStateOf(object);
  const state = stateNamed(object, name);
  if (!state || [inner.current, ...inner.stack].some((one) => one.state === state)) return;
  sendEvent(object, "PausedState");
  inner.stack.push(inner.current);
  activate(object, { state, thread: threadAt(state, label) });
  sendEvent(object, "PushedState");
}

export function popState(object: ScriptObject, all = false): void {
  const { stack } = innerStateOf(object);
  do {
    if (stack.length > 0) sendEvent(object, "PoppedState");
    const resumed = stack.pop();
    if (!resumed) return;
    activate(object, resumed);
    sendEvent(object, "ContinuedState");
  } while (all);
}

/** `goto` in state code, before a `return`. A derived state's label of that name wins. */
export function gotoLabel(object: ScriptObject, label: string): void {
  const { running, current, stack } = innerStateOf(object);
  const from = [current, ...stack].find(({ thread }) => thread === running)?.state;
  if (running && from) running.next = { label, from };
}

/** State code runs on into the next label of the same state, before a `return`. */
export function fallThrough(object: ScriptObject, label: string): void {
  const { running } = innerStateOf(object);
  if (running?.home) running.next = { label, from: running.home };
}

/** Stops state code here if what it has just called changed the object's state, or destroyed it. */
export function* stillInState(object: ScriptObject): Task {
  const { running, current, destroyed } = innerStateOf(object);
  if (running && (running !== current.thread || destroyed)) yield PAUSE;
}

function startNextEntry(object: ScriptObject, thread: Thread): void {
  const { next } = thread;
  const found = next && findEntry(next.from, next.label);
  thread.next = undefined;
  if (found) Object.assign(thread, { home: found.home, task: asTask(() => found.entry.call(object)) });
  else if (next) activeGame().host.warn?.(`the state ${next.from.name} has no label ${next.label}`);
}

/** Runs an object's state code until it waits or ends. */
export function runStateCode(object: ScriptObject): void {
  const inner = innerStateOf(object);
  for (let changes = 0, jumps = 0; changes < STATE_CHANGES_PER_FRAME && !inner.destroyed; jumps++) {
    const { thread } = inner.current;
    if (!thread || thread.waiting) return;
    if (jumps > JUMPS_PER_FRAME)
      throw new Error(`the code of the state ${inner.current.state?.name} loops without waiting`);
    if (!thread.task) startNextEntry(object, thread);
    if (!thread.task) return void (inner.current.thread = undefined);
    inner.running = thread;
    const step = thread.task.next();
    inner.running = undefined;
    if (step.done) thread.task = undefined;
    else {
      thread.waiting = true;
      step.value(() => (thread.waiting = false));
    }
    if (inner.current.thread !== thread) changes++;
  }
}
