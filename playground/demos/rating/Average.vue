<script setup lang="ts">
import * as Rating from 'plinth-vue/rating'
import '../theme.css'
import '../rating.css'
</script>

<template>
  <div class="demo-stage">
    <Rating.Root
      :value="4.3"
      read-only
      class="demo-rating"
      aria-label="Average"
    >
      <Rating.Item v-for="value in 5" :key="value" :value class="demo-star" />
    </Rating.Root>
    <p class="demo-note">4.3 from 212 guests</p>
  </div>
</template>
