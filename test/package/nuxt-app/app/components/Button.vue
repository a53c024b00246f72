<template>
  <p data-from="app">Button</p>
</template>
