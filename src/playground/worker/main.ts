import { messageOf, type Jobs, type Order, type Reply } from "../protocol.js";

const jobs: Jobs = {
  complete: async (...args) => (await import("./assist.js")).complete(...args),
  hover: async (...args) => (await import("./assist.js")).hover(...args),
  translate: async (...args) => (await import("./translate.js")).translate(...args),
  perform: async (...args) => (await import("./perform.js")).perform(...args),
};

async function answer({ job, args }: Order): Promise<Reply> {
  try {
    return { result: await Reflect.apply(jobs[job], undefined, args) };
  } catch (failure) {
    return { failure: messageOf(failure) };
  }
}

addEventListener("message", async ({ data }: MessageEvent<Order>) => postMessage(await answer(data)));
