/** Projects are grouped in areas. An issue belongs to one project, and never to an area. */
const AREAS = {
  Product: {
    Shop: ['Checkout', 'Plans'],
    Workspace: ['Dashboard', 'Reports', 'Search'],
    Apps: ['Android', 'Offline'],
  },
  Foundations: ['Accounts', 'Webhooks'],
}

export interface ProjectNode {
  id: string
  label: string
  children: ProjectNode[]
}

const node = (id: string, children: ProjectNode[] = []): ProjectNode => ({ id, label: id, children })

const nodesOf = (names: string[] | object): ProjectNode[] =>
  Array.isArray(names)
    ? names.map((name) => node(name))
    : Object.entries(names).map(([id, inner]) => node(id, nodesOf(inner)))

/** The project of an issue that has not been sorted yet. */
export const INBOX = 'Inbox'
export const ALL_PROJECTS = 'All projects'

export const projectTree = [node(ALL_PROJECTS, [node(INBOX), ...nodesOf(AREAS)])]

/** For each area and each project, the projects in it. */
export const projectsIn = new Map<string, string[]>()

function collect({ id, children }: ProjectNode): string[] {
  const projects = children.length ? children.flatMap(collect) : [id]
  projectsIn.set(id, projects)
  return projects
}

export const projects = projectTree.flatMap(collect)
