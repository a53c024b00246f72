import { useComboboxFilter } from 'plinth-vue'
import { expect, test } from 'vitest'
import { ref } from 'vue'

test('each matcher looks where it says, without case or accents', () => {
  const { contains, startsWith, endsWith } = useComboboxFilter()
  const found = (query) =>
    [contains, startsWith, endsWith].map((match) => match({ label: 'Crème brûlée' }, query))
  expect(['CREME', 'me br', 'ulee', 'x'].map(found)).toEqual([
    [true, true, false],
    [true, false, false],
    [true, false, true],
    [false, false, false],
  ])
})

test('the label of a single value matches everything', () => {
  const multiple = ref(false)
  const { contains } = useComboboxFilter({ value: { name: 'Ash' }, multiple })
  const isMatch = () => contains({ name: 'Elm' }, 'Ash', ({ name }) => name)
  expect([isMatch(), ((multiple.value = true), isMatch())]).toEqual([true, false])
})
