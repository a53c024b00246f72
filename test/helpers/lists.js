// Markup for a listbox, a tree and a tags input. `root` adds attributes to the root.

export const listbox = (root = '', values = "['Apple', 'Banana', 'Blueberry', 'Cherry']", item = '') =>
  `<ListboxRoot ${root}>
    <ListboxItem v-for="value in ${values}" :key="value" :value class="it" ${item}>{{ value }}</ListboxItem>
  </ListboxRoot>`

/** Items from an outline such as `a(a1 a2) b`. Each key is its own label, and one that starts with `!` is disabled. */
export function outline(text) {
  const stack = [{ children: [] }]
  for (const [token] of text.matchAll(/[()]|[^\s()]+/g)) {
    const { children } = stack.at(-1)
    const id = token.replace('!', '')
    if (token === '(') stack.push(Object.assign(children.at(-1), { children: [] }))
    else if (token === ')') stack.pop()
    else children.push({ id, label: id, ...(id !== token && { disabled: true }) })
  }
  return stack[0].children
}

/** A row's toggle has the id `<key>-toggle`. `inside` adds content to each row. */
export const treeRow = (row = 'row', inside = '') =>
  `<TreeItemToggle :id="${row}.key + '-toggle'" class="box" />{{ ${row}.item.label }}${inside}`

export const CHECKBOX = `<TreeItemCheckbox :id="row.key + '-box'" class="box" />`

export const tree = (root = '', inside = '') =>
  `<TreeRoot v-slot="{ rows }" ${root} ${root.includes(':items') ? '' : ':items'}>
    <TreeItem v-for="row in rows" :key="row.key" :row class="it">${treeRow('row', inside)}</TreeItem>
  </TreeRoot>`

export const tagsInput = (root = '', input = '<TagsInputInput class="it draft" />') =>
  `<TagsInputRoot v-slot="{ value: tags }" ${root}>
    <TagsInputItem v-for="(tag, index) in tags" :key="index" :index class="tag">
      {{ tag }}<TagsInputItemRemove :id="'remove-' + index">×</TagsInputItemRemove>
    </TagsInputItem>
    ${input}
  </TagsInputRoot>`
