import { isTask, type Task } from "../core/task.js";

/** One activation of a handler. */
interface Frame {
  task?: Task<unknown>;
  /** Its wait is over, and it goes on as soon as it is on top. */
  woken: boolean;
}

const SAVED_FRAMES = 4;
/** Thrown through a handler that the engine would never go back to. */
const ABANDONED = new Error("the handler was abandoned");

/**
 * A cog's one thread. A message interrupts whatever is running or waiting, which is saved on a small stack, so waits
 * end last in, first out.
 */
export class FrameStack {
  #top: Frame | undefined;
  #saved: Frame[] = [];
  /** The frame whose code is executing, which differs from the top once it has been abandoned. */
  #executing: Frame | undefined;

  get canResume(): boolean {
    return this.#top?.woken === true;
  }

  start(handler: () => unknown): void {
    // With the stack full, the new activation overwrites the current one.
    if (this.#top && this.#saved.length < SAVED_FRAMES) this.#saved.push(this.#top);
    const frame: Frame = (this.#top = { woken: false });
    this.#execute(frame, () => {
      const result = handler();
      if (isTask(result)) frame.task = result;
    });
  }

  resume(): void {
    if (this.#top?.woken) this.#execute(this.#top);
  }

  dropSaved(): void {
    this.#saved = [];
  }

  /** Ends the running handler if a message that it caused is still waiting above it, or has dropped it. */
  leaveIfAbandoned(): void {
    if (this.#executing && this.#executing !== this.#top) throw ABANDONED;
  }

  #execute(frame: Frame, begin?: () => void): void {
    const outer = this.#executing;
    this.#executing = frame;
    frame.woken = false;
    try {
      begin?.();
      const step = frame.task?.next();
      if (step && !step.done) step.value(() => (frame.woken = true));
      else if (this.#top === frame) this.#top = this.#saved.pop();
    } catch (failure) {
      if (failure !== ABANDONED) throw failure;
    } finally {
      this.#executing = outer;
    }
  }
}
