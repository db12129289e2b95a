// Long work on the page's thread, in turns short enough that the page goes on answering.

/** Work that yields wherever it may be interrupted. */
export type Steps<T> = Generator<void, T>;

const turnMillis = 12;

/** Lets the browser draw and hear input. Unlike a timer, it is not slowed in a hidden tab. */
export function nextTurn(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(null);
  });
}

/** Short work is done with no break. After long work, whatever follows has a turn of its own. */
export async function inTurns<T>(steps: Steps<T>): Promise<T> {
  for (let [began, broken] = [performance.now(), false]; ; ) {
    const step = steps.next();
    if (step.done) return broken ? nextTurn().then(() => step.value) : step.value;
    if (performance.now() - began < turnMillis) continue;
    await nextTurn();
    [began, broken] = [performance.now(), true];
  }
}

export function* mapInSteps<T, U>(items: T[], change: (item: T) => U): Steps<U[]> {
  const changed: U[] = [];
  for (const item of items) if (changed.push(change(item)) % 2000 === 0) yield;
  return changed;
}

export function atOnce<T>(steps: Steps<T>): T {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}
