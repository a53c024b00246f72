import { click, eventually, moveTo, press, run } from './user.js'

/** Gives a day's cell an id, as its number is not unique, and returns that as a target. */
const targetFor = (day) =>
  run((day) => {
    all('#day').forEach((cell) => cell.removeAttribute('id'))
    all('[role=gridcell][tabindex]').find(({ dataset }) => dataset.value === day).id = 'day'
    return '#day'
  }, day)

export const clickDay = async (day) => click(await targetFor(day))
export const pointAtDay = async (day) => moveTo(await targetFor(day), 2)

/** Expects focus on a day, which is the calendar's only tab stop. */
export const expectDay = (day) =>
  eventually(() =>
    [focused(), ...all('[role=gridcell][tabindex="0"]')].map(({ dataset }) => dataset.value),
  ).toEqual([day, day])

/** Presses each `[key, day]` in turn, and expects focus on that day. */
export async function expectDayMoves(...steps) {
  for (const [key, day] of steps) {
    await press(key)
    await expectDay(day)
  }
}

/** Expects that exactly these cells have a data attribute. */
export const expectMarked = (name, ...days) =>
  eventually(
    (name) => all('[role=gridcell]').flatMap(({ dataset }) => (name in dataset ? dataset.value : [])),
    name,
  ).toEqual(days)
