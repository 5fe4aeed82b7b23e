import { setFlagsFromString } from 'node:v8';

const FLAGS = [
  // Optimising each part of Oxigraph that has run for a moment takes longer than converting a few records.
  '--wasm-tiering-budget=30000000',
  // A short run calls a fraction of Oxigraph, so only that is checked.
  '--wasm-lazy-validation',
  // Every worker compiles the same closures anew, and deep inlining of them costs more than it gains.
  '--max-inlined-bytecode-size-cumulative=150',
  // The workers have the cores, so more threads for garbage only wait for each other.
  '--no-parallel-scavenge',
  // The tree of a source lives for a batch and that of an output for a moment, and V8 would take both for long-lived.
  '--no-allocation-site-pretenuring',
  '--heap-growing-percent=200',
];

/**
 * Suits V8 to short runs and busy workers. The flags hold for the whole process, so the library leaves them alone.
 * Another release of V8 may not know them, and would say so on each run.
 */
export function tuneEngine(): void {
  if (process.versions.v8.startsWith('11.')) setFlagsFromString(FLAGS.join(' '));
}
