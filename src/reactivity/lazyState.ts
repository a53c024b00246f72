type Readers<Source> = Record<string, (source: Source) => unknown>

type Values<Fields extends Readers<never>> = { readonly [Key in keyof Fields]: ReturnType<Fields[Key]> }

/** State whose fields are each computed when they are read, so that a reader depends only on the fields that it reads. */
export function lazyState<Source, Fields extends Readers<Source>>(source: Source, fields: Fields) {
  // An object literal with getters would do the same, but is many times slower to create.
  return new Proxy(fields, {
    get: (_, key: string) => (Object.hasOwn(fields, key) ? fields[key]!(source) : fields[key]),
  }) as Values<Fields>
}
