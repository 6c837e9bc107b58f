// Next.js prefetches a link when it comes into view. With no observer, it prefetches none.
IntersectionObserver.prototype.observe = () => {}

export {}
