// Two ways to time a contestant on its inputs.

import { do_not_optimize, measure } from 'mitata';

type Contestant<Input> = (input: Input) => unknown;
type Loop = <Input>(run: Contestant<Input>, inputs: readonly Input[]) => number;

/** Prepares a contestant. Each call of the result is one round, and gives nanoseconds a pass. */
export type Stopwatch = <Input>(
  run: Contestant<Input>,
  inputs: readonly Input[],
) => () => Promise<number>;

let loops = 0;

/**
 * A loop over inputs that is compiled apart from all others, so that V8 sees one callee in it, as at
 * a call site in a program. Reading a string makes V8 finish one that it has only promised.
 */
function newLoop(): Loop {
  return new Function(`return function loop${loops++}(run, inputs) {
    let sum = 0;
    for (let index = 0; index < inputs.length; index++) {
      const answer = run(inputs[index]);
      sum += typeof answer === 'string' && answer !== '' ? answer.charCodeAt(0) : answer ? 1 : 0;
    }
    return sum;
  }`)();
}

/** The median of 12 ms of passes. */
export const thorough: Stopwatch = (run, inputs) => {
  const loop = newLoop();
  const options = {
    min_cpu_time: 12e6,
    min_samples: 1,
    batch_threshold: 0,
    warmup_samples: 0,
    gc: false,
  };
  return async () => (await measure(() => do_not_optimize(loop(run, inputs)), options)).p50;
};

const warmLoops = new Map<string, Loop>();

/**
 * The median of five passes, for thousands of races in a row. Setting mitata up takes longer than
 * that, and so does warming a loop, so contestants with the same source share one.
 */
export const quick: Stopwatch = (run, inputs) => {
  const loop = warmLoops.get(String(run)) ?? newLoop();
  if (!warmLoops.has(String(run))) {
    warmLoops.set(String(run), loop);
    for (const end = performance.now() + 100; performance.now() < end; ) loop(run, inputs);
  }
  const pass = (): number => {
    const start = performance.now();
    do_not_optimize(loop(run, inputs));
    return (performance.now() - start) * 1e6;
  };
  return async () => Array.from({ length: 5 }, pass).sort((a, b) => a - b)[2];
};
