<script setup vapor>
import { TreeItem, TreeRoot, useListbox } from 'plinth-vue'

const items = [{ id: 'branch', children: [{ id: 'leaf' }] }]
const { log } = window
const { rootRef, getRootProps, getItemProps } = useListbox({ onValueChange: (value) => log.push(value) })
</script>

<template>
  <TreeRoot v-slot="{ rows }" :items @value-change="log.push($event)">
    <TreeItem v-for="row in rows" :key="row.key" :row>{{ row.key }}</TreeItem>
  </TreeRoot>
  <ul :ref="rootRef" v-bind="getRootProps()">
    <li v-for="value in ['Ash', 'Elm']" :key="value" v-bind="getItemProps({ value })">{{ value }}</li>
  </ul>
</template>
