<script setup lang="ts">
import { useFileUpload, usePagination, useRating, useSplitter, useStepper } from 'plinth-vue'
import * as FileUpload from 'plinth-vue/file-upload'
import * as Pagination from 'plinth-vue/pagination'
import * as Rating from 'plinth-vue/rating'
import * as Splitter from 'plinth-vue/splitter'
import * as Stepper from 'plinth-vue/stepper'
import { ref } from 'vue'

const [files, sizes, page, stars] = [ref<File[]>([]), ref<string[]>([]), ref(1), ref<number | null>(null)]
const step = ref<'who' | 'where'>('who')

useFileUpload({ value: files, validateFile: ({ size }) => !size && 'Empty' }).value.value[0]?.name.trim()
usePagination({ value: page, getHref: (to) => to.toFixed() }).pages.value[0]?.toFixed()
useRating({ value: stars }).preview.value?.toFixed()
useSplitter({ value: sizes, panels: [{ collapsed: ref(false) }] })
const wizard = useStepper({ value: step, steps: [{ value: 'who' }, { value: 'where' }] })
// @ts-expect-error A step's value is text here.
void wizard.goTo(2)
</script>

<template>
  <FileUpload.Root v-model="files" @file-reject="({ file, reason }) => file.name + reason" />
  <!-- @vue-expect-error The value is an array of files. -->
  <FileUpload.Root v-model="sizes" />
  <Pagination.Root v-slot="{ pages }" v-model="page" :total="null">
    <Pagination.Item v-for="(each, index) in pages" :key="index" :page="each" />
  </Pagination.Root>
  <Rating.Root v-model="stars" />
  <Splitter.Root v-model="sizes">
    <!-- @vue-expect-error A size has a unit. -->
    <Splitter.Panel :default-size="30" />
  </Splitter.Root>
  <Stepper.Root v-slot="{ value }" v-model="step" :before-change="async (to) => to.length > 3">{{
    value?.trim()
  }}</Stepper.Root>
</template>
