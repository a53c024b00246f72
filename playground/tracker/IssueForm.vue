<script setup lang="ts">
import { Form } from 'plinth-vue'
import * as Dialog from 'plinth-vue/dialog'
import { computed, reactive, ref } from 'vue'
import LabelPicker from './LabelPicker.vue'
import PriorityIcon from './PriorityIcon.vue'
import { toAttachment, toFile } from './state/attachments'
import { draftSchema } from './state/draftSchema'
import { priorities, statuses, teams, type Draft } from './state/issue'
import StatusIcon from './StatusIcon.vue'
import UiActions from './ui/UiActions.vue'
import UiButton from './ui/UiButton.vue'
import UiDatePicker from './ui/UiDatePicker.vue'
import UiField from './ui/UiField.vue'
import UiFiles from './ui/UiFiles.vue'
import UiInput from './ui/UiInput.vue'
import UiSelect from './ui/UiSelect.vue'

const { initial } = defineProps<{ initial: Draft; submit: string }>()
const emit = defineEmits<{ save: [draft: Draft] }>()

const draft = reactive({ ...initial })
const initialFiles = initial.attachments?.map(toFile) ?? []
const files = ref([...initialFiles])
const hasOtherFiles = () =>
  files.value.length !== initialFiles.length || files.value.some((file) => !initialFiles.includes(file))
const isChanged = computed(() => JSON.stringify(draft) !== JSON.stringify(initial) || hasOtherFiles())

async function save(values: Draft) {
  emit('save', { ...values, attachments: await Promise.all(files.value.map(toAttachment)) })
}

defineExpose({ isChanged })
</script>

<template>
  <Form :schema="draftSchema" @form-submit="save">
    <div class="tk-form">
      <UiField name="title" label="Title">
        <UiInput v-model.trim="draft.title" autofocus autocomplete="off" aria-required="true" />
      </UiField>
      <UiField name="description" label="Description">
        <UiInput v-model="draft.description" as="textarea" placeholder="What happens, and what should?" />
      </UiField>
      <div class="tk-form-row">
        <UiField name="status" label="Status">
          <UiSelect v-model="draft.status" :options="statuses">
            <template #icon="{ option }"><StatusIcon :status="option" /></template>
          </UiSelect>
        </UiField>
        <UiField name="priority" label="Priority">
          <UiSelect v-model="draft.priority" :options="priorities">
            <template #icon="{ option }"><PriorityIcon :priority="option" /></template>
          </UiSelect>
        </UiField>
        <UiField name="team" label="Team"><UiSelect v-model="draft.team" :options="teams" /></UiField>
      </div>
      <UiField name="labels" label="Labels">
        <LabelPicker v-model="draft.labels" placeholder="Add a label" />
      </UiField>
      <UiField name="due" label="Due date"><UiDatePicker v-model="draft.due" /></UiField>
      <!-- The files are kept in `localStorage`, which holds about 5 MB. -->
      <UiField label="Attachments"
        ><UiFiles v-model="files" :max-files="3" :max-file-size="200_000"
      /></UiField>
    </div>
    <UiActions>
      <Dialog.Close :as="UiButton">Cancel</Dialog.Close>
      <UiButton type="submit" variant="primary">{{ submit }}</UiButton>
    </UiActions>
  </Form>
</template>

<style scoped>
.tk-form {
  display: grid;
  gap: 14px;
}
.tk-form-row {
  display: flex;
  flex-wrap: wrap;
  gap: 14px 10px;

  > * {
    flex: 1 0 140px;
  }
}
</style>
