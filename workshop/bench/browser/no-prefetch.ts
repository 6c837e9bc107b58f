// Next.js prefetches a link when it comes into view. With this, none ever does.
IntersectionObserver.prototype.observe = () => {}

export {}
