import { attachmentsSchema } from './attachments'
import { draftSchema } from './draftSchema'
import { labels, priorities, statuses, teams, type Issue, type Label } from './issue'
import { INBOX, projects } from './projects'

const isUnique = (list: unknown[]) => new Set(list).size === list.length

function isIssue(value: unknown): value is Issue {
  const issue = Object(value)
  return (
    Number.isSafeInteger(issue.id) &&
    typeof issue.title === 'string' &&
    typeof issue.description === 'string' &&
    statuses.includes(issue.status) &&
    priorities.includes(issue.priority) &&
    projects.includes(issue.project) &&
    teams.includes(issue.team) &&
    Array.isArray(issue.labels) &&
    isUnique(issue.labels) &&
    issue.labels.every((label: Label) => labels.includes(label)) &&
    draftSchema.shape.due.safeParse(issue.due).success &&
    attachmentsSchema.safeParse(issue.attachments).success
  )
}

/** Reads stored issues. Returns nothing for text that is damaged, or from a version with other fields. */
export function parseIssues(text: string): Issue[] | undefined {
  let list: unknown
  try {
    list = JSON.parse(text)
  } catch {
    return
  }
  if (!Array.isArray(list)) return
  // A stored issue need not have a due date or a project.
  const issues = list.map((issue) => ({
    ...issue,
    due: issue?.due ?? null,
    project: issue?.project ?? INBOX,
  }))
  if (issues.every(isIssue) && isUnique(issues.map(({ id }) => id))) return issues
}
