import { expect, test } from 'vitest'
import { render } from '../../test/helpers/render.js'
import { useWrapper } from './useWrapper.js'

async function readWrapper(options) {
  let wrapper
  const Wrapper = { ...options, setup: () => void (wrapper = useWrapper()), render: () => null }
  await render('<Wrapper />', undefined, { components: { Wrapper } })
  return wrapper
}

test('`instance.propsOptions` has the declared props and their defaults, with those of mixins', async () => {
  const { declaredProps } = await readWrapper({
    props: { 'is-open': { type: Boolean, default: true } },
    mixins: [{ props: { modal: Boolean } }],
  })
  expect(Object.keys(declaredProps).sort()).toEqual(['isOpen', 'modal'])
  expect(['default' in declaredProps.isOpen, 'default' in declaredProps.modal]).toEqual([true, false])
})

test('`instance.emitsOptions` has the declared events, with those of mixins', async () => {
  const { declaredEvents } = await readWrapper({ emits: ['close'], mixins: [{ emits: ['update:open'] }] })
  expect(declaredEvents.sort()).toEqual(['close', 'update:open'])
})
