<script setup lang="ts">
import * as Field from 'plinth-vue/field'
import * as Rating from 'plinth-vue/rating'
import { ref } from 'vue'
import '../theme.css'
import '../form.css'
import '../rating.css'

const stay = ref<number | null>(3.5)
</script>

<template>
  <div class="demo-stage">
    <Field.Root class="demo-form-field" name="stay">
      <Field.Label class="demo-form-label">Your stay</Field.Label>
      <Rating.Root
        v-slot="{ items }"
        v-model="stay"
        :step="0.5"
        clearable
        class="demo-rating"
      >
        <Rating.Item
          v-for="value in items"
          :key="value"
          :value
          class="demo-star"
        />
      </Rating.Root>
    </Field.Root>
    <p class="demo-note">{{ stay ?? 'Not rated' }}</p>
  </div>
</template>
