export const favicon = `data:image/svg+xml,${encodeURIComponent(
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 16 16"><rect width="16" height="16" rx="4" fill="#4f46e5"/><path d="M4.5 5h7M4.5 8h4M4.5 11h5.5" stroke="#fff" stroke-width="1.5" stroke-linecap="round"/></svg>',
)}`
