// All that can be started from the bundle. Each entry loads only the chunks that it needs, and shares them with
// the others. One that must be a file of its own, such as a worker thread, is also named in scripts/bundle.js.
export const action = () => import('./action/index.js');
export const cli = () => import('./cli/index.js');
// Eager, since ncc would otherwise copy the small modules that it shares with the others.
export const ageWorker = async () =>
  (await import(/* webpackMode: "eager" */ './content/crypto/age-worker.js')).serve();

// Never called. Two chunks need this package, and ncc would copy one so small into both.
// @ts-expect-error The package has no types.
export const shared = (): Promise<unknown> => import(/* webpackMode: "eager" */ 'tunnel');
