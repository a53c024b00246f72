<script setup vapor>
import { useDialog, useToast } from 'plinth-vue'

const { ask, mounted, container, getPopupProps, getTitleProps, getCloseProps, popupRef } = useDialog()
const {
  toasts,
  add,
  getViewportProps,
  getRootProps,
  getCloseProps: getDismissProps,
  viewportRef,
} = useToast()

const confirm = async () => add({ title: `Answer ${await ask()}` })
</script>

<template>
  <div>
    <button id="trigger" @click="confirm">Delete</button>
    <Teleport v-if="mounted" :to="container">
      <div id="popup" :ref="popupRef" v-bind="getPopupProps()">
        <h2 v-bind="getTitleProps()">Sure?</h2>
        <button v-bind="getCloseProps({ value: 'yes' })">Yes</button>
      </div>
    </Teleport>
    <div :ref="viewportRef" v-bind="getViewportProps()">
      <p v-for="toast in toasts" :key="toast.id" v-bind="getRootProps(toast)">
        {{ toast.title }}
        <button v-bind="getDismissProps(toast)">Dismiss</button>
      </p>
    </div>
  </div>
</template>
