/** The classes that `SwitchUnstyled` sets. The state classes go on the root. */
export const switchUnstyledClasses = {
  root: 'MuiSwitch-root',
  thumb: 'MuiSwitch-thumb',
  input: 'MuiSwitch-input',
  checked: 'Mui-checked',
  disabled: 'Mui-disabled',
  focusVisible: 'Mui-focusVisible',
  readOnly: 'Mui-readOnly',
} as const
