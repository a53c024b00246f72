export const isPromise = <Value>(given: Value | PromiseLike<Value>): given is PromiseLike<Value> =>
  typeof (given as PromiseLike<Value> | undefined)?.then === 'function'
