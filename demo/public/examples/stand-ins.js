const photo = document.querySelector('[src*="slow.jpg"]');

// A new source brings the default image back.
document.querySelector('#again').onclick = () => {
  photo.src = `/api/slow.jpg?at=${Date.now()}`;
};
