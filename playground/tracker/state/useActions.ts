import { useAlertDialog, useDialog, useToast } from 'plinth-vue'
import type { Question } from '../ui/question'
import { blankDraft, keyOf, nameOf, type Draft, type Issue } from './issue'
import { sampleIssues } from './sampleIssues'
import type { useIssues } from './useIssues'

interface Editing {
  title: string
  submit: string
  draft: Draft
  /** A new key creates a new form. Otherwise, Vue would reuse a form that is still fading out. */
  key: symbol
}

/**
 * The user's actions on issues. Each action asks for confirmation if needed, makes its change, and offers to undo it.
 */
export function useActions(
  store: ReturnType<typeof useIssues>,
  focusRow: (issue: Issue) => void,
  getOpenProject: () => string,
) {
  const editor = useDialog<Editing, Draft>()
  const confirmation = useAlertDialog<Question, boolean>()
  const toasts = useToast({ timeout: 10_000 })

  const askEditor = (title: string, submit: string, draft: Draft) =>
    editor.ask({ title, submit, draft, key: Symbol() })

  /** Only the last change has a toast, because undoing an earlier change would also undo the later ones. */
  function offerUndo(title: string, undo: () => void) {
    const id = 'undo'
    function onClick() {
      toasts.close(id)
      undo()
    }
    toasts.add({ id, title, actionProps: { children: 'Undo', onClick } })
  }

  function restore(issues: Issue[]) {
    store.put(issues)
    focusRow(issues[0]!)
  }

  async function create(from: Draft | Issue = blankDraft) {
    const draft = await askEditor('New issue', 'Create issue', from)
    if (!draft) return
    const issue = store.create(draft, 'project' in from ? from.project : getOpenProject())
    focusRow(issue)
    offerUndo(`Created ${keyOf(issue)}`, () => store.remove([issue]))
  }

  async function edit(issue: Issue) {
    const draft = await askEditor(`Edit ${keyOf(issue)}`, 'Save', issue)
    if (draft) change([issue], draft)
  }

  function change(issues: Issue[], changes: Partial<Omit<Issue, 'id'>>) {
    store.put(issues.map((issue) => ({ ...issue, ...changes })))
    offerUndo(`Updated ${nameOf(issues)}`, () => restore(issues))
  }

  async function remove(issues: Issue[]) {
    const isSure = await confirmation.ask({
      title: `Delete ${nameOf(issues)}?`,
      description: `${issues.length > 1 ? 'They' : `“${issues[0]!.title}”`} will be removed for every team.`,
      yes: 'Delete',
      no: 'Cancel',
    })
    if (!isSure) return
    store.remove(issues)
    offerUndo(`Deleted ${nameOf(issues)}`, () => restore(issues))
  }

  async function reset() {
    const isSure = await confirmation.ask({
      title: 'Restore the sample issues?',
      description: 'They will replace all the issues that are here now.',
      yes: 'Restore',
      no: 'Cancel',
    })
    if (!isSure) return
    const before = store.all.value
    store.all.value = sampleIssues
    offerUndo('Restored the sample issues', () => (store.all.value = before))
  }

  return { editor, confirmation, create, edit, change, remove, reset }
}
