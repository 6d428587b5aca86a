#include "gui/document.hpp"

#include <QApplication>
#include <algorithm>
#include <utility>

#include "gui/build.hpp"
#include "gui/task.hpp"
#include "gui/text.hpp"
#include "gui/view_batch.hpp"
#include "hullvar/io/refit.hpp"

namespace hullvar::gui {
namespace {

/// A step without its solution and its switch, which are not part of what the user asks of it.
Step request_of(Step step) {
    step.enabled = true;
    step.coefficients.clear();
    step.corrections.clear();
    return step;
}

/// Gives today's formulas to the steps that an edit changed. Those that it only moved, switched or
/// left alone keep their own.
void renew_edited_steps(std::vector<Step>& steps, const std::vector<Step>& before) {
    for (Step& step : steps) {
        if (step.version < latest_step_version &&
            std::ranges::find(before, request_of(step), request_of) == before.end()) {
            step = with_latest_version(step);
        }
    }
}

}  // namespace

class Document::Change : public QUndoCommand {
public:
    Change(Document& document, const QString& label, Snapshot before, Snapshot after, Merge merge)
        : QUndoCommand(label),
          document_(document),
          before_(std::move(before)),
          after_(std::move(after)),
          merge_(merge) {}

    void undo() override { document_.restore(before_); }
    void redo() override {
        // The stack redoes a command as it is pushed, when the document already shows it.
        if (std::exchange(pushed_, true)) {
            document_.restore(after_);
        }
    }
    int id() const override { return merge_ == Merge::no ? -1 : 1; }
    bool mergeWith(const QUndoCommand* next) override {
        if (next->text() != text()) {
            return false;
        }
        after_ = static_cast<const Change*>(next)->after_;
        return true;
    }

private:
    Document& document_;
    Snapshot before_;
    Snapshot after_;
    Merge merge_;
    bool pushed_ = false;
};

Document::Built::Built(Opened hull) : project(std::move(hull.project)) {
    stages.push_back(std::make_shared<Stage>(hull.parent, Notes{}));
    complete(stages, project.design.steps, Solving::as_saved);
    // A step's notes must go when the step changes, so they cannot stay among the parent's.
    for (const auto& stage : stages) {
        for (const std::string& warning : stage->notes().warnings) {
            std::erase(hull.notes.warnings, warning);
        }
        for (const std::string& assumption : stage->notes().assumptions) {
            std::erase(hull.notes.assumptions, assumption);
        }
    }
    stages.front() = std::make_shared<Stage>(std::move(hull.parent), std::move(hull.notes));
}

void Document::load(Built built, const QString& file) {
    project_ = std::move(built.project);
    stages_ = std::move(built.stages);
    current_step_ = std::max<std::size_t>(project_.design.steps.size(), 1) - 1;
    previewing_ = false;
    running_ = waiting_ = nullptr;
    committed_stages_ = stages_;
    committed_ = {};
    committed_ = snapshot();
    history_.clear();
    mark_saved(file);
    emit loaded();
    emit changed();
}

bool Document::is_large() const {
    constexpr std::size_t large_mesh_triangles = 30'000;
    const auto* mesh = std::get_if<Mesh>(&project_.design.parent.geometry);
    return mesh && mesh->triangles.size() >= large_mesh_triangles;
}

Notes Document::notes() const {
    Notes all;
    for (const auto& stage : stages_) {
        all.add(stage->notes());
    }
    return all;
}

Opened Document::opened() const {
    return {
        .project = project_, .parent = parent_ship(), .design = design_ship(), .notes = notes()};
}

void Document::set_current_step(std::size_t index) {
    if (index != current_step_ && index < project_.design.steps.size()) {
        current_step_ = committed_.current_step = index;
        emit changed();
    }
}

Step Document::step() const {
    return is_varied() ? project_.design.steps[current_step_] : Step{};
}

Step& Document::step_in(Project& project) const {
    std::vector<Step>& steps = project.design.steps;
    return current_step_ < steps.size() ? steps[current_step_] : steps.emplace_back();
}

const Stage& Document::after_step() const {
    return *stages_[is_varied() ? current_step_ + 1 : 0];
}

bool Document::preview(const Edit& change) {
    Project next = waiting_ ? waiting_->asked() : running_ ? running_->asked() : project_;
    try {
        change(next);
        renew_edited_steps(next.design.steps, project_.design.steps);
    } catch (const std::exception& error) {
        emit refused(qt_text(error.what()));
        return false;
    }
    std::shared_ptr<Build> build = plan(std::move(next), Solving::afresh, nullptr);
    if (is_large()) {
        previewing_ = true;
        start(std::move(build));
        return true;
    }
    build->run();
    if (!take(*build)) {
        return false;
    }
    previewing_ = true;
    try {
        refresh_together([this] { emit changed(); });
    } catch (const std::exception& error) {
        emit refused(qt_text(error.what()));
    }
    return true;
}

void Document::commit(const QString& label, Merge merge) {
    if (!previewing_) {
        return;
    }
    QString refusal;
    const auto listener = connect(this, &Document::refused, [&](auto& why) { refusal = why; });
    settle(label);
    disconnect(listener);
    if (!std::exchange(previewing_, false)) {
        return;
    }
    committed_stages_ = stages_;
    const Snapshot before = std::exchange(committed_, snapshot());
    if (before.origin != committed_.origin || before.rest != committed_.rest) {
        history_.push(new Change(*this, label, before, committed_, merge));
    }
    emit changed();
    // The change has wiped it off the screen.
    if (!refusal.isEmpty()) {
        emit refused(refusal);
    }
}

void Document::cancel() {
    if (!std::exchange(previewing_, false)) {
        return;
    }
    running_ = waiting_ = nullptr;
    project_ = committed_.rest;
    project_.design.parent = committed_.origin->parent;
    stages_ = committed_stages_;
    current_step_ = committed_.current_step;
    emit changed();
}

bool Document::edit(const QString& label, const Edit& change, Merge merge) {
    const bool in_drag = previewing_;
    if (!preview(change)) {
        return false;
    }
    if (!settle(label)) {
        previewing_ = previewing_ && in_drag;
        return false;
    }
    commit(label, merge);
    return true;
}

void Document::mark_saved(const QString& file) {
    file_ = file;
    history_.setClean();
    emit file_changed();
}

Document::Snapshot Document::snapshot() const {
    Snapshot state{committed_.origin, project_, current_step_};
    Parent parent = std::exchange(state.rest.design.parent, {});
    if (!state.origin || state.origin->parent != parent) {
        state.origin = std::make_shared<Snapshot::Origin>(
            Snapshot::Origin{std::move(parent), stages_.front()->notes()});
    }
    return state;
}

void Document::restore(const Snapshot& state) {
    running_ = waiting_ = nullptr;
    Project project = state.rest;
    project.design.parent = state.origin->parent;
    const auto build = plan(std::move(project), Solving::as_saved, &state.origin->notes);
    if (is_large()) {
        // The history has moved already, so this cannot be cancelled.
        finish_task(QApplication::activeWindow(), "Building the hull", [build] { build->run(); });
    } else {
        build->run();
    }
    if (take(*build)) {
        current_step_ = state.current_step;
        committed_ = state;
        committed_stages_ = stages_;
        previewing_ = false;
        emit changed();
    }
}

std::shared_ptr<Document::Build> Document::plan(Project project, Solving solving,
                                                const Notes* parent_notes) const {
    Stages kept;
    if (const Design& design = project.design; design.parent == project_.design.parent) {
        const auto same = std::ranges::mismatch(design.steps, project_.design.steps).in1;
        kept.assign(stages_.begin(), stages_.begin() + 1 + (same - design.steps.begin()));
    }
    return std::make_shared<Build>(std::move(project), std::move(kept), solving, parent_notes);
}

bool Document::take(Build& build) {
    if (build.refusal()) {
        emit refused(qt_text(*build.refusal()));
        return false;
    }
    build.hand_over(project_, stages_);
    current_step_ =
        std::min(current_step_, std::max<std::size_t>(project_.design.steps.size(), 1) - 1);
    return true;
}

void Document::start(std::shared_ptr<Build> build) {
    if (running_) {
        waiting_ = std::move(build);
        return;
    }
    running_ = build;
    start_task([build] { build->run(); }, this,
               [this, build] {
                   if (running_ != build) {
                       return;
                   }
                   running_ = nullptr;
                   if (waiting_) {
                       start(std::exchange(waiting_, nullptr));
                   }
                   if (take(*build)) {
                       emit changed();
                   }
               });
}

bool Document::settle(const QString& label) {
    const std::shared_ptr<Build> last = waiting_ ? waiting_ : running_;
    running_ = waiting_ = nullptr;
    if (!last) {
        return true;
    }
    if (!run_task(QApplication::activeWindow(), label, [last](TaskProgress&) { last->run(); })) {
        cancel();
        return false;
    }
    return take(*last);
}

}  // namespace hullvar::gui
