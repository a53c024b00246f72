export { TreeItem as Item } from './TreeItem.js'
export { TreeItemCheckbox as ItemCheckbox } from './TreeItemCheckbox.js'
export { TreeItemToggle as ItemToggle } from './TreeItemToggle.js'
export { TreeRoot as Root } from './TreeRoot.js'
