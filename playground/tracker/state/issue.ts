export const statuses = ['Backlog', 'To do', 'In progress', 'In review', 'Done'] as const
export const priorities = ['Urgent', 'High', 'Medium', 'Low'] as const
export const teams = ['Billing', 'Design', 'Mobile', 'Platform', 'Web'] as const
export const labels = ['accessibility', 'bug', 'docs', 'feature', 'performance', 'security'] as const

export type Status = (typeof statuses)[number]
export type Priority = (typeof priorities)[number]
export type Team = (typeof teams)[number]
export type Label = (typeof labels)[number]

/** A file as it is stored. */
export interface Attachment {
  name: string
  type: string
  lastModified: number
  base64: string
}

/** What the form edits. */
export interface Draft {
  title: string
  description: string
  status: Status
  priority: Priority
  team: Team
  labels: Label[]
  /** An ISO day. */
  due: string | null
  attachments?: Attachment[]
}

export interface Issue extends Draft {
  id: number
  project: string
}

export const blankDraft: Draft = {
  title: '',
  description: '',
  status: 'To do',
  priority: 'Medium',
  team: 'Web',
  labels: [],
  due: null,
}

export const keyOf = ({ id }: Issue) => `LAN-${id}`

/** "LAN-7" for one, and "3 issues" for more. */
export const nameOf = (issues: Issue[]) =>
  issues.length === 1 ? keyOf(issues[0]!) : `${issues.length} issues`
