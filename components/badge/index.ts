export { BadgeUnstyled, type BadgeUnstyledProps, type BadgeUnstyledOwnerState } from './BadgeUnstyled.js'
export { badgeUnstyledClasses } from './badgeUnstyledClasses.js'
