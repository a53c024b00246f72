<script setup lang="ts">
import { useMenu } from 'plinth-vue'
import { useEditor } from './useEditor'
import '../theme.css'
import '../popup.css'
import './editor.css'

const { text, commands } = useEditor()
const {
  mounted,
  getTriggerProps,
  getPositionerProps,
  getPopupProps,
  getItemProps,
} = useMenu({
  sideOffset: 6,
  align: 'start',
})
</script>

<template>
  <div class="demo-stage">
    <div class="demo-editor">
      <button class="demo-button" v-bind="getTriggerProps()">Edit</button>
      <div v-if="mounted" v-bind="getPositionerProps()">
        <ul class="demo-popup demo-menu demo-fade" v-bind="getPopupProps()">
          <li
            v-for="{ name, disabled, run } in commands"
            :key="name"
            class="demo-item"
            v-bind="getItemProps({ value: name, disabled }, { onClick: run })"
          >
            {{ name }}
          </li>
        </ul>
      </div>
      <textarea
        ref="field"
        v-model="text"
        class="demo-input"
        aria-label="Text"
      />
    </div>
  </div>
</template>
