#include <QCheckBox>
#include <QComboBox>
#include <QVBoxLayout>

#include "gui/targets/panels.hpp"
#include "gui/targets/target_row.hpp"
#include "gui/task.hpp"
#include "gui/text.hpp"
#include "gui/widgets/labels.hpp"
#include "gui/workspace.hpp"
#include "hullvar/io/refit.hpp"

namespace hullvar::gui {
namespace {

QString editing_hint(const Step& step) {
    if (!step.enabled) {
        return "This step is switched off. Tick it to edit it.";
    }
    switch (step.method) {
        case Method::area_curve:
            return "Its points are on the Cp Edit tab. Double-click the step to go there.";
        case Method::ends:
            return "Its outlines are on the Bow and Stern tabs. Double-click the step to go there.";
        case Method::fairing:
            return "Its limit is on the Fairing tab. Double-click the step to go there.";
        default:
            return {};
    }
}

/// The method and the targets of the current step.
class TargetPanel : public QWidget {
public:
    explicit TargetPanel(Document& document)
        : document_(document), protection_(make_protection(document)) {
        method_->setObjectName("method");
        method_->setAccessibleName("Method");
        method_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        method_->setMaxVisibleItems(20);
        for (const MethodInfo& info : methods()) {
            method_->addItem(qt_text(info.label));
        }
        classical_->setObjectName("classical");
        classical_->setToolTip(
            "Apply the textbook formulas once, as in a calculation by hand.\n"
            "The design then misses its targets slightly.");
        auto* line = new QHBoxLayout;
        line->addWidget(method_, 1);
        line->addWidget(classical_);
        hint_->hide();

        auto* column = new QVBoxLayout(this);
        column->setContentsMargins(0, 0, 0, 0);
        column->setSpacing(4);
        column->setAlignment(Qt::AlignTop);
        column->addLayout(line);
        column->addWidget(hint_);
        const auto add_rows = [&](QLabel* heading, bool dimensions) {
            heading->setContentsMargins(0, 3, 0, 0);
            column->addWidget(heading);
            for (const TargetChoice& choice : target_choices()) {
                if (is_dimension(*choice.front()) == dimensions) {
                    column->addWidget(
                        rows_.emplace_back(new TargetRow(document, choice, [this] { refresh(); })));
                }
            }
        };
        add_rows(targets_heading_, false);
        column->addWidget(protection_);
        column->addWidget(make_estimates(document));
        add_rows(dimensions_heading_, true);

        connect(method_, &QComboBox::currentIndexChanged, this, [this](int index) {
            change("Change Method",
                   [&](Step& step) { step = with_method(step, methods()[index].method); });
        });
        connect(classical_, &QCheckBox::clicked, this, [this](bool on) {
            change("Switch Classical", [on](Step& step) { step.classical = on; });
        });
        follow(document, this, [this] { refresh(); });
    }

private:
    void change(const QString& label, const std::function<void(Step&)>& edit) {
        if (!document_.edit(label, [&](Project& project) { edit(document_.step_in(project)); })) {
            refresh();
        }
    }

    void refresh() {
        const Step step = document_.step();
        const QSignalBlocker quiet(method_);
        method_->setCurrentText(qt_text(method_info(step.method).label));
        classical_->setChecked(step.classical);
        classical_->setVisible(has_classical_form(step.method));
        protection_->setVisible(can_protect(step.method));
        hint_->setText(editing_hint(step));
        hint_->setVisible(!hint_->text().isEmpty());
        targets_heading_->setVisible(serves(step.method, &Targets::dlcb));
        dimensions_heading_->setVisible(serves(step.method, &Targets::to_lpp));
        for (TargetRow* row : rows_) {
            row->refresh();
        }
        setEnabled(step.enabled);
        if (!document_.is_previewing()) {
            find_reaches(with_latest_version(step));  // As a drag will leave it.
        }
    }

    /// The methods that reshape sections take longer than a frame to search their ranges. Until
    /// they have, a slider keeps the range that it had.
    void find_reaches(Step step) {
        step.coefficients.clear();
        std::vector<std::pair<TargetRow*, Target>> wanted;
        for (TargetRow* row : rows_) {
            if (!row->isHidden() && !is_dimension(row->target())) {
                wanted.emplace_back(row, row->target().value);
            }
        }
        const auto hull = document_.stages()[document_.current_step()];
        const auto search = [this, hull, step, wanted, request = ++request_] {
            std::vector<Reach> reaches;
            reaches.reserve(wanted.size());
            for (const auto& each : wanted) {
                reaches.push_back(hull->variation().reach(step, each.second));
            }
            return LatestTask::Finish([=, this] {
                for (std::size_t i = 0; i < wanted.size() && request == request_; ++i) {
                    wanted[i].first->show_reach(reaches[i]);
                }
            });
        };
        if (has_classical_form(step.method) && !document_.is_large()) {
            search()();
        } else if (!wanted.empty()) {
            searching_.run(search);
        }
    }

    Document& document_;
    QComboBox* method_ = new QComboBox;
    QCheckBox* classical_ = new QCheckBox("Classical");
    QLabel* hint_ = faint_label({});
    QLabel* targets_heading_ = heading_label("Targets");
    QLabel* dimensions_heading_ = heading_label("Main dimensions");
    QWidget* protection_;
    std::vector<TargetRow*> rows_;
    LatestTask searching_;
    unsigned request_ = 0;
};

}  // namespace

void install_targets(Workspace& workspace) {
    workspace.add_controls(new TargetPanel(workspace.document()), 50);
}

}  // namespace hullvar::gui
