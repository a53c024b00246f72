<script setup vapor>
import {
  SplitterHandle,
  SplitterPanel,
  SplitterRoot,
  StepperNext,
  StepperPanel,
  StepperRoot,
  useRating,
} from 'plinth-vue'

const { log } = window
const { rootRef, getRootProps, getItemProps } = useRating({ onValueChange: (value) => log.push(value) })
</script>

<template>
  <SplitterRoot style="width: 400px" @value-change="log.push($event)">
    <SplitterPanel />
    <SplitterHandle id="handle" />
    <SplitterPanel />
  </SplitterRoot>
  <StepperRoot>
    <StepperPanel id="first" value="a">A</StepperPanel>
    <StepperPanel id="second" value="b">B</StepperPanel>
    <StepperNext>Next</StepperNext>
  </StepperRoot>
  <div :ref="rootRef" v-bind="getRootProps()">
    <span v-for="value in 5" :key="value" v-bind="getItemProps({ value })">Star {{ value }}</span>
  </div>
</template>
