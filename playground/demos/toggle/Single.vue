<script setup lang="ts">
import { Toggle } from 'plinth-vue'
import { ref } from 'vue'
import '../theme.css'
import '../form.css'

const starred = ref(false)
</script>

<template>
  <div class="demo-stage">
    <div class="demo-toggles">
      <Toggle v-model="starred" class="demo-toggle">
        <span aria-hidden="true">{{ starred ? '★' : '☆' }}</span>
        Star
      </Toggle>
    </div>
    <p class="demo-note">{{ starred ? 129 : 128 }} stars</p>
  </div>
</template>
