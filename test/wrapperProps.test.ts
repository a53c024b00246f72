// @vitest-environment node
// @module-tag slow
import { resolve } from 'node:path'
import * as Plinth from 'plinth-vue'
import { expect, test } from 'vitest'
import { compileProps, wrapperFaults } from './helpers/wrapperProps.js'

// The SFC compiler reads types by their syntax, and understands far less than vue-tsc. These tests check the
// source types, and test/package checks the built types.

const FILE = resolve('test/types/Wrapper.vue')

test("each part's props type compiles to the props, listeners and booleans that the part has", () => {
  const faults = wrapperFaults(Plinth, FILE)
  expect(faults.length).toBeGreaterThan(200)
  expect(faults.flat()).toEqual([])
})

test('what a type compiles to does not depend on what was compiled before', () => {
  const names = Object.keys(Plinth).filter((name) => Plinth[name].setup)
  const compile = (order) =>
    Object.fromEntries(order.map((name) => [name, compileProps(FILE, `${name}Props`)]))
  expect(compile(names.toReversed())).toEqual(compile(names))
})

test.each(['SelectRootProps', 'ComboboxRootProps'])(
  'in a generic wrapper, %s still casts `multiple`',
  (name) => {
    const props = compileProps(FILE, name, {
      type: `${name}<Value, Multiple>`,
      generic: 'Value, Multiple extends boolean',
    })
    expect([props.multiple.type].flat()).toContain(Boolean)
    expect(props.modelValue.type).toBeNull()
  },
)
