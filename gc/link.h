#pragma once

namespace kwik::gc {

// A member of a circular, intrusive list, which it leaves when destroyed. A lone Link serves as
// the head of a list.
class Link {
 public:
  constexpr Link() : previous_(this), next_(this) {}
  Link(const Link&) = delete;
  Link& operator=(const Link&) = delete;
  ~Link() { unlink(); }

  bool alone() const { return next_ == this; }
  Link* next() const { return next_; }

  void unlink() {
    previous_->next_ = next_;
    next_->previous_ = previous_;
    previous_ = next_ = this;
  }

  void move_to(Link& head) {
    unlink();
    previous_ = head.previous_;
    next_ = &head;
    previous_->next_ = this;
    head.previous_ = this;
  }

 private:
  Link* previous_;
  Link* next_;
};

}  // namespace kwik::gc
