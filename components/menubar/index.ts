export { Menubar, type MenubarProps } from './Menubar.js'
