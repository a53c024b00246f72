import { useComboboxFilter, type DateRange } from 'plinth-vue'
import { computed, reactive, type Ref } from 'vue'
import { keyOf, teams, type Issue, type Label } from './issue'
import { ALL_PROJECTS, INBOX, projects, projectsIn } from './projects'

export const views = ['All', 'Open', 'Done'] as const
export const teamChoices = ['All teams', ...teams] as const

interface Criteria {
  text: string
  view: (typeof views)[number]
  team: (typeof teamChoices)[number]
  /** A project, or an area with several. */
  project: string
  labels: Label[]
  due: DateRange | null
}

const noCriteria = (): Criteria => ({
  text: '',
  view: 'All',
  team: 'All teams',
  project: ALL_PROJECTS,
  labels: [],
  due: null,
})

/** ISO days compare as text. */
const isWithin = (day: string | null, { start, end }: DateRange) => !!day && start <= day && day <= end

export function useFilters(issues: Ref<Issue[]>) {
  const criteria = reactive(noCriteria())
  // The search ignores case and accents, as the palette does.
  const { contains } = useComboboxFilter()

  const matches = (issue: Issue) =>
    contains(`${keyOf(issue)} ${issue.title}`, criteria.text) &&
    (criteria.team === 'All teams' || criteria.team === issue.team) &&
    projectsIn.get(criteria.project)!.includes(issue.project) &&
    (!criteria.due || isWithin(issue.due, criteria.due)) &&
    (!criteria.labels.length || criteria.labels.some((label) => issue.labels.includes(label)))

  const byView = computed(() => {
    const found = issues.value.filter(matches)
    return {
      All: found,
      Open: found.filter(({ status }) => status !== 'Done'),
      Done: found.filter(({ status }) => status === 'Done'),
    }
  })

  return {
    criteria,
    found: computed(() => byView.value[criteria.view]),
    counts: computed(() => {
      const { All, Open, Done } = byView.value
      return { All: All.length, Open: Open.length, Done: Done.length }
    }),
    /** Where a new issue goes. */
    getOpenProject: () => (projects.includes(criteria.project) ? criteria.project : INBOX),
    clear: () => void Object.assign(criteria, noCriteria()),
  }
}
